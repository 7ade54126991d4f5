#!/bin/sh
# Runs a command on a display and a session bus of its own, so that Orca touches nothing of the real desktop.
set -e
for program in orca xvfb-run xdotool dbus-run-session openbox; do
  command -v "$program" >/dev/null && continue
  echo "$program is missing. On Debian: apt-get install orca xvfb xauth xdotool dbus-x11 at-spi2-core openbox" >&2
  exit 1
done

XDG_RUNTIME_DIR=$(mktemp -d)
trap 'rm -rf "$XDG_RUNTIME_DIR"' EXIT
export XDG_RUNTIME_DIR HOME="$XDG_RUNTIME_DIR" PULSE_SERVER="unix:$XDG_RUNTIME_DIR/no-sound"
export GSETTINGS_BACKEND=memory ACCESSIBILITY_ENABLED=1 GNOME_ACCESSIBILITY=1 LANG=C.UTF-8 LANGUAGE=en
unset WAYLAND_DISPLAY AT_SPI_BUS_ADDRESS

xvfb-run -a -s '-screen 0 1100x800x24' dbus-run-session -- \
  sh -c 'DBUS_SYSTEM_BUS_ADDRESS=$DBUS_SESSION_BUS_ADDRESS exec "$@"' sh "$@"
