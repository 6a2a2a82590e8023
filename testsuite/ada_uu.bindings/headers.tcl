# Installed headers: a package name, what the unit includes, the globs, and any flags.
set real_headers {
    sdl {SDL2/SDL.h ada/annotate/sdl2.h} SDL2/* {}
    yaml ada/annotate/yaml.h yaml.h {}
    videodev linux/videodev2.h {linux/videodev2.h linux/v4l2-*.h} {}
    xlib {ada/annotate/x11.h X11/Xutil.h} X11/* {}
    xcb xcb/xcb.h xcb/* {}
    xkbcommon xkbcommon/xkbcommon.h xkbcommon/* {}
    wayland wayland-client.h wayland-*.h {}
    drm {xf86drm.h xf86drmMode.h} {xf86drm*.h libdrm/*} -I/usr/include/libdrm
    egl EGL/egl.h EGL/* {}
    alsa alsa/asoundlib.h alsa/* {}
    pulse pulse/pulseaudio.h pulse/* {}
    udev libudev.h libudev.h {}
    zlib zlib.h {zlib.h zconf.h} {}
    bzip2 bzlib.h bzlib.h {}
    lzma lzma.h {lzma.h lzma/*} {}
    expat expat.h expat*.h {}
    sqlite sqlite3.h sqlite3.h {}
    png png.h png*.h {}
    jpeg {stdio.h jpeglib.h} {jpeglib.h jmorecfg.h} {}
    ffi ffi.h ffi*.h {}
    pcre2 pcre2.h pcre2.h -DPCRE2_CODE_UNIT_WIDTH=8
    curses curses.h curses.h {}
    readline {stdio.h readline/readline.h} readline/* {}
    uuid uuid/uuid.h uuid/* {}
    gmp {stdio.h gmp.h} gmp.h {}
    mpfr {stdio.h mpfr.h} mpfr.h {}
    stdio stdio.h stdio.h -D_GNU_SOURCE
    stdlib stdlib.h stdlib.h {}
    unistd unistd.h {unistd.h bits/confname.h} -D_GNU_SOURCE
    pthread pthread.h {pthread.h bits/pthreadtypes*.h} -D_GNU_SOURCE
    signals {signal.h ada/annotate/sigevent.h} {signal.h bits/sig* bits/types/sig*} -D_GNU_SOURCE
    sockets {sys/socket.h netinet/in.h} {sys/socket.h bits/socket*.h netinet/in.h bits/in.h} -D_GNU_SOURCE
    epoll ada/annotate/epoll.h epoll.h {}
    elf ada/annotate/elf.h elf.h {}
    perf linux/perf_event.h linux/perf_event.h {}
    bpf linux/bpf.h linux/bpf*.h {}
    io_uring linux/io_uring.h linux/io_uring.h {}
    input linux/input.h linux/input*.h {}
    ethtool linux/ethtool.h linux/ethtool.h {}
    netlink linux/rtnetlink.h {linux/*netlink.h linux/if_link.h} {}
    usb linux/usb/ch9.h linux/usb/* {}
}
