/* XEvent of Xlib, by the event types that its manual gives for each structure. */
#ifndef ADA_ANNOTATE_X11_H
#define ADA_ANNOTATE_X11_H

#include "../annotations.h"

#include <X11/Xlib.h>

/* An extension's event has a structure of its own, which programs reach by a cast. */
ADA_ANNOTATE(XEvent, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, int, 0)));
ADA_ANNOTATE(XEvent, ADA_UNKNOWN_WHEN(ADA_OTHERS));

/* The structures start alike, and those for keys, buttons and motion agree as far as `state`. */
ADA_ANNOTATE(XEvent, ADA_COMMON_PREFIX);
ADA_ANNOTATE_MEMBER(XEvent, xany, ADA_OVERLAY);
ADA_ANNOTATE_MEMBER(XEvent, pad, ADA_OVERLAY);

/* It is the first part of xcookie. */
ADA_ANNOTATE_MEMBER(XEvent, xgeneric, ADA_OVERLAY);

ADA_ANNOTATE_MEMBER(XEvent, xerror, ADA_WHEN(0));
ADA_ANNOTATE_MEMBER(XEvent, xkey, ADA_WHEN(KeyPress, KeyRelease));
ADA_ANNOTATE_MEMBER(XEvent, xbutton, ADA_WHEN(ButtonPress, ButtonRelease));
ADA_ANNOTATE_MEMBER(XEvent, xmotion, ADA_WHEN(MotionNotify));
ADA_ANNOTATE_MEMBER(XEvent, xcrossing, ADA_WHEN(EnterNotify, LeaveNotify));
ADA_ANNOTATE_MEMBER(XEvent, xfocus, ADA_WHEN(FocusIn, FocusOut));
ADA_ANNOTATE_MEMBER(XEvent, xkeymap, ADA_WHEN(KeymapNotify));
ADA_ANNOTATE_MEMBER(XEvent, xexpose, ADA_WHEN(Expose));
ADA_ANNOTATE_MEMBER(XEvent, xgraphicsexpose, ADA_WHEN(GraphicsExpose));
ADA_ANNOTATE_MEMBER(XEvent, xnoexpose, ADA_WHEN(NoExpose));
ADA_ANNOTATE_MEMBER(XEvent, xvisibility, ADA_WHEN(VisibilityNotify));
ADA_ANNOTATE_MEMBER(XEvent, xcreatewindow, ADA_WHEN(CreateNotify));
ADA_ANNOTATE_MEMBER(XEvent, xdestroywindow, ADA_WHEN(DestroyNotify));
ADA_ANNOTATE_MEMBER(XEvent, xunmap, ADA_WHEN(UnmapNotify));
ADA_ANNOTATE_MEMBER(XEvent, xmap, ADA_WHEN(MapNotify));
ADA_ANNOTATE_MEMBER(XEvent, xmaprequest, ADA_WHEN(MapRequest));
ADA_ANNOTATE_MEMBER(XEvent, xreparent, ADA_WHEN(ReparentNotify));
ADA_ANNOTATE_MEMBER(XEvent, xconfigure, ADA_WHEN(ConfigureNotify));
ADA_ANNOTATE_MEMBER(XEvent, xconfigurerequest, ADA_WHEN(ConfigureRequest));
ADA_ANNOTATE_MEMBER(XEvent, xgravity, ADA_WHEN(GravityNotify));
ADA_ANNOTATE_MEMBER(XEvent, xresizerequest, ADA_WHEN(ResizeRequest));
ADA_ANNOTATE_MEMBER(XEvent, xcirculate, ADA_WHEN(CirculateNotify));
ADA_ANNOTATE_MEMBER(XEvent, xcirculaterequest, ADA_WHEN(CirculateRequest));
ADA_ANNOTATE_MEMBER(XEvent, xproperty, ADA_WHEN(PropertyNotify));
ADA_ANNOTATE_MEMBER(XEvent, xselectionclear, ADA_WHEN(SelectionClear));
ADA_ANNOTATE_MEMBER(XEvent, xselectionrequest, ADA_WHEN(SelectionRequest));
ADA_ANNOTATE_MEMBER(XEvent, xselection, ADA_WHEN(SelectionNotify));
ADA_ANNOTATE_MEMBER(XEvent, xcolormap, ADA_WHEN(ColormapNotify));
ADA_ANNOTATE_MEMBER(XEvent, xclient, ADA_WHEN(ClientMessage));
ADA_ANNOTATE_MEMBER(XEvent, xmapping, ADA_WHEN(MappingNotify));
ADA_ANNOTATE_MEMBER(XEvent, xcookie, ADA_WHEN(GenericEvent));

/* Its `format` cannot be a discriminant, as other events use that place. The longs cover it all. */
ADA_ANNOTATE_MEMBER(XEvent, xclient.data, ADA_CASE(type));
ADA_ANNOTATE_MEMBER(XEvent, xclient.data.l, ADA_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(XEvent, xclient.data.b, ADA_OVERLAY);
ADA_ANNOTATE_MEMBER(XEvent, xclient.data.s, ADA_OVERLAY);

#endif
