--  Prints the scalars of a YAML file, indented by depth. All of package YAML is generated.

with Ada.Command_Line;
with Ada.Text_IO;          use Ada.Text_IO;
with Interfaces.C;         use Interfaces.C;
with Interfaces.C.Strings; use Interfaces.C.Strings;
with YAML;                 use YAML;

procedure Outline is
   Input  : constant IO_FILE_Access :=
     fopen (New_String (Ada.Command_Line.Argument (1)), New_String ("r"));
   Parser : aliased yaml_parser_t;
   Event  : aliased yaml_event_t;
   Depth  : Natural := 0;
begin
   if Input = null or else yaml_parser_initialize (Parser'Access) = 0 then
      raise Name_Error;
   end if;
   yaml_parser_set_input_file (Parser'Access, Input);
   loop
      if yaml_parser_parse (Parser'Access, Event'Access) = 0 then
         raise Data_Error with Value (Parser.problem);
      end if;
      case Event.c_type is
         when YAML_MAPPING_START_EVENT | YAML_SEQUENCE_START_EVENT =>
            Depth := Depth + 1;
         when YAML_MAPPING_END_EVENT | YAML_SEQUENCE_END_EVENT =>
            Depth := Depth - 1;
         when YAML_SCALAR_EVENT =>
            declare
               Text : String (1 .. Natural (Event.scalar_length))
                 with Import, Address => Event.scalar_value.all'Address;
            begin
               Put_Line ((1 .. 2 * Depth => ' ') & Text);
            end;
         when YAML_STREAM_END_EVENT =>
            exit;
         when others =>
            null;
      end case;
      yaml_event_delete (Event'Access);
   end loop;
   yaml_parser_delete (Parser'Access);
   if fclose (Input) /= 0 then
      raise Device_Error;
   end if;
end Outline;
