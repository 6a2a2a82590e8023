// Takes every kind of value through every operator and coercion.
var values = [undefined, null, true, false, 0, -1.5, 1e21, NaN, "", "12", "text", Symbol("s"), [], [7],
              {}, function () {}, new Date(0), /x/g, Uint8Array.allocPlain(2), new Uint8Array(2),
              Duktape.Pointer(null)];
var binary = ["+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>", ">>>", "==", "===", "<", ">=",
              "&&", "||", "in", "instanceof"].map(function (op) {
  return new Function("a", "b", "return a " + op + " b");
});
var unary = ["-a", "+a", "~a", "!a", "++a", "a--", "typeof a", "String(a)", "Number(a)", "Object(a)",
             "a.length", "a[0]", "a[0] = 1", "delete a.x", "a()", "new a()", "JSON.stringify([a])",
             "Duktape.enc('jx', a)", "CBOR.decode(CBOR.encode(a))", "Object.is(a, a)",
             "Object.keys(a)", "Object.prototype.toString.call(a)"].map(function (body) {
  return new Function("a", "return " + body);
});
var tried = 0;

function attempt(operation, a, b) {
  tried++;
  try {
    operation(a, b);
  } catch (error) {
    if (!(error instanceof TypeError))
      throw error;
  }
}

values.forEach(function (a) {
  unary.forEach(function (operation) { attempt(operation, a); });
  values.forEach(function (b) {
    binary.forEach(function (operation) { attempt(operation, a, b); });
  });
});
tried + " operations";
