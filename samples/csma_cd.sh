#!/bin/sh
# Writes Yamane's CSMA/CD at both levels, for any even number of stations: half send, and half receive.
#   csma_cd.sh 8            the model
#   csma_cd.sh 8 operands   what follows simulation: or assume-guarantee:
set -eu
case "${1:-}" in
    '' | 0* | *[!0-9]* | *[13579]) echo 'usage: csma_cd.sh EVEN-NUMBER [operands]' >&2; exit 2 ;;
esac
links=$(seq $(($1 / 2)))

side() {
    for link in $links; do printf '%s%s || %s%s || ' "$1" "$link" "$2" "$link"; done | sed 's/ || $//'
}

if [ "${2:-}" = operands ]; then
    echo "$(side Sender Receiver) <= $(side LowSender LowReceiver)"
    exit
fi

# steps SOURCES TARGET EVENTS: a step from each source on each event. An empty target is the source.
steps() {
    for source in $1; do
        for event in $3; do echo "  $source -> ${2:-$source} on $event"; done
    done
}

senders() {
    ports="  inputs busy$i, cd$i, end$i
  outputs send$i, begin$i, retry$i
  clocks x"
    common="  location idle initial
  location sensing
  location sending
  location backing_off
  idle -> sensing on send$i reset x
  sensing -> sending on begin$i when x >= 1 reset x
  sensing -> backing_off on busy$i reset x
  sending -> backing_off on cd$i reset x
  backing_off -> sensing on retry$i when x < 10 reset x"
    cat <<END

automaton Sender$i
$ports
$common
  sending -> idle on end$i
end

automaton LowSender$i
$ports
$common
  location cut_off
  idle -> cut_off on send$i
  sending -> idle on end$i when x <= 10
  sending -> cut_off on end$i when x > 10
$(steps 'idle backing_off cut_off' '' "busy$i cd$i end$i"; steps sensing '' "cd$i end$i"; steps sending '' "busy$i")
end
END
}

receivers() {
    others=$(for k in $links; do [ "$k" = "$i" ] || printf ' begin%s' "$k"; done)
    ports="  inputs send$i, begin$i$(echo "$others" | sed 's/ /, /g')
  outputs busy$i, cd$i, end$i, fail$i
  clocks y"
    common="  location idle initial
  location ready
  location receiving
  location garbled
  location waiting
  idle -> ready on send$i reset y
  ready -> waiting on busy$i reset y
  receiving -> idle on end$i when y <= 10
  garbled -> waiting on cd$i reset y
  waiting -> ready on fail$i when y <= 10$(echo; steps receiving garbled "$others"; steps 'idle ready garbled waiting' '' "$others")"
    cat <<END

automaton Receiver$i
$ports
$common
  ready -> receiving on begin$i reset y
end

automaton LowReceiver$i
$ports
$common
  location jammed
  ready -> jammed on busy$i
  ready -> receiving on begin$i when y >= 1 reset y
  ready -> jammed on begin$i when y < 1
$(steps 'ready receiving garbled waiting jammed' '' "send$i"; steps 'idle receiving garbled waiting jammed' '' "begin$i"; steps jammed '' "$others")
end
END
}

cat <<END
# Yamane's CSMA/CD with $1 stations, as csma_cd.sh writes it. A frame is garbled when another sender begins during it.
# The lower level can do all that the upper does, and can also fail. Its sender relies on a frame ending within 10,
# and its receiver on one unit of sensing before a frame. Each is guaranteed only by the other.
END
for i in $links; do
    senders
    receivers
done
