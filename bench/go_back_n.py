"""Go-back-N over lossy channels that hold `room` messages each. Every process computes with lists.

A frame is twice its sequence number, plus one bit of payload.
"""
from __future__ import annotations

from guarded import System, Update, Variable, increment

WINDOW = 4
NUMBERS = WINDOW + 1


def go_back_n_lotos(room: int) -> str:
    sender, receiver = "Sender [submit, frame_in, ack_out]", "Receiver [deliver, frame_out, ack_in]"
    return f"""\
specification Arq [submit, deliver] : noexit
library Boolean, Natural endlib

type Lists is Natural
  sorts List
  opns none : -> List
       link : Nat, List -> List
       length : List -> Nat
       _at_ : List, Nat -> Nat
       _with_, _after_ : List, Nat -> List
  eqns forall rest : List, first, last, count : Nat
    ofsort Nat
      length (none) = 0;
      length (link (first, rest)) = length (rest) + 1;
      link (first, rest) at 0 = first;
      link (first, rest) at Succ (count) = rest at count;
    ofsort List
      none with last = link (last, none);
      link (first, rest) with last = link (first, rest with last);
      rest after 0 = rest;
      link (first, rest) after Succ (count) = rest after count;
endtype

behaviour
  hide frame_in, frame_out, ack_in, ack_out in
    ({sender} (none, 0, 0) ||| {receiver} (0))
    |[frame_in, frame_out, ack_in, ack_out]|
    (Channel [frame_in, frame_out] (none) ||| Channel [ack_in, ack_out] (none))
where
  process Channel [input, output] (held : List) : noexit :=
       [length (held) > 0] ->
       (   i; Channel [input, output] (held after 1)
        [] output !(held at 0); Channel [input, output] (held after 1))
    [] [length (held) < {room}] -> input ?message : Nat; Channel [input, output] (held with message)
  endproc

  process {sender} (pending : List, oldest, flying : Nat) : noexit :=
       ack_out ?wanted : Nat;
       (let freed : Nat = ((wanted + {NUMBERS}) - oldest) mod {NUMBERS} in
          {sender} (pending after freed, wanted, flying - min (flying, freed)))
    [] [flying < length (pending)] -> frame_in !((2 * ((oldest + flying) mod {NUMBERS})) + (pending at flying));
       {sender} (pending, oldest, flying + 1)
    [] [(flying == length (pending)) and (flying > 0)] -> i; {sender} (pending, oldest, 0)
    [] [length (pending) < {WINDOW}] -> submit ?payload : Nat [payload < 2];
       {sender} (pending with payload, oldest, flying)
  endproc

  process {receiver} (wanted : Nat) : noexit :=
       frame_out ?frame : Nat [(frame div 2) <> wanted]; Acknowledge [deliver, frame_out, ack_in] (wanted)
    [] frame_out ?frame : Nat [(frame div 2) == wanted]; deliver !(frame mod 2);
       Acknowledge [deliver, frame_out, ack_in] ((wanted + 1) mod {NUMBERS})
  endproc

  process Acknowledge [deliver, frame_out, ack_in] (wanted : Nat) : noexit :=
    ack_in !wanted; {receiver} (wanted)
  endproc
endspec
"""


def remove(queue: str, capacity: int, count: int) -> list[Update]:
    """Takes `count` items off the front. Free slots are zeroed, so that equal queues are equal states."""
    moved = [f"{queue}[{slot}]" for slot in range(count, capacity)] + ["0"] * count
    updates: list[Update] = [(f"{queue}[{slot}]", value) for slot, value in enumerate(moved)]
    return [*updates, (f"{queue}_length", f"{queue}_length - {count}")]


def add(queue: str, value: object) -> list[Update]:
    return [(f"{queue}[{queue}_length]", value), increment(f"{queue}_length")]


def go_back_n_system(room: int) -> System:
    listening, delivering, answering = range(3)
    system = System([Variable("oldest", WINDOW, 0), Variable("flying", WINDOW, 0), Variable("wanted", WINDOW, 0),
                     Variable("phase", answering, listening), Variable("payload", 1, 0)])
    for queue, capacity, largest in ("pending", WINDOW, 1), ("frames", room, 2 * WINDOW + 1), ("acks", room, WINDOW):
        system.variables += [Variable(queue, largest, [0] * capacity), Variable(f"{queue}_length", capacity, 0)]
    take_frame, take_ack = remove("frames", room, 1), remove("acks", room, 1)

    system.when(["frames_length > 0"], *take_frame)
    system.when(["acks_length > 0"], *take_ack)

    for bit in 0, 1:
        system.when([f"pending_length < {WINDOW}"], *add("pending", bit))
    system.when(["flying < pending_length", f"frames_length < {room}"],
                *add("frames", f"2 * ((oldest + flying) % {NUMBERS}) + pending[flying]"), increment("flying"))
    system.when(["flying == pending_length", "flying > 0"], ("flying", 0))
    for freed in range(NUMBERS):
        acknowledged = ["acks_length > 0", f"(acks[0] + {NUMBERS} - oldest) % {NUMBERS} == {freed}"]
        slide = [("oldest", "acks[0]"), *remove("pending", WINDOW, freed), *take_ack]
        system.when([*acknowledged, f"flying >= {freed}"], ("flying", f"flying - {freed}"), *slide)
        if freed:
            system.when([*acknowledged, f"flying < {freed}"], ("flying", 0), *slide)

    arrival = [f"phase == {listening}", "frames_length > 0"]
    system.when([*arrival, "frames[0] / 2 != wanted"], ("phase", answering), *take_frame)
    system.when([*arrival, "frames[0] / 2 == wanted"], ("phase", delivering), ("payload", "frames[0] % 2"), *take_frame)
    # SPIN leaves a variable that is never read out of the state, so the payload is tested.
    system.when([f"phase == {delivering}", "payload < 2"],
                ("phase", answering), ("payload", 0), ("wanted", f"(wanted + 1) % {NUMBERS}"))
    system.when([f"phase == {answering}", f"acks_length < {room}"], ("phase", listening), *add("acks", "wanted"))
    return system
