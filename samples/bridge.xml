<?xml version="1.0" encoding="utf-8"?>
<!-- Cars take turns on a one-lane bridge, in the order in which they arrive. -->
<nta>
  <declaration>const int CARS = 3;
typedef int[0, CARS - 1] Number;
const int crossing_time[CARS] = {2, 3, 5};
chan arrive[CARS], leave;
urgent chan go[CARS];
broadcast chan empty;

struct { Number cars[CARS]; int[0, CARS] length; } queue;

void join(Number car) { queue.cars[queue.length++] = car; }

bool is_first(Number car) { return queue.length &gt; 0 &amp;&amp; queue.cars[0] == car; }

void move_up() {
    int k = 0;
    queue.length -= 1;
    while (k &lt; queue.length) {
        queue.cars[k] = queue.cars[k + 1];
        k++;
    }
    for (free : Number)
        if (free &gt;= queue.length) queue.cars[free] = 0;
}</declaration>
  <template>
    <name>Car</name>
    <parameter>const Number id</parameter>
    <declaration>clock x;</declaration>
    <location id="away"><name>away</name></location>
    <location id="waiting"><name>waiting</name></location>
    <location id="crossing"><name>crossing</name><label kind="invariant">x &lt;= crossing_time[id]</label></location>
    <init ref="away"/>
    <transition><source ref="away"/><target ref="waiting"/><label kind="synchronisation">arrive[id]!</label></transition>
    <transition><source ref="waiting"/><target ref="crossing"/>
      <label kind="synchronisation">go[id]?</label><label kind="assignment">x = 0</label></transition>
    <transition><source ref="crossing"/><target ref="away"/>
      <label kind="guard">x &gt;= 1</label><label kind="synchronisation">leave!</label></transition>
  </template>
  <template>
    <name>Light</name>
    <location id="free"><name>free</name></location>
    <location id="taken"><name>taken</name></location>
    <location id="left"><committed/></location>
    <init ref="free"/>
    <transition><source ref="free"/><target ref="free"/><label kind="select">car : Number</label>
      <label kind="synchronisation">arrive[car]?</label><label kind="assignment">join(car)</label></transition>
    <transition><source ref="taken"/><target ref="taken"/><label kind="select">car : Number</label>
      <label kind="synchronisation">arrive[car]?</label><label kind="assignment">join(car)</label></transition>
    <transition><source ref="free"/><target ref="taken"/><label kind="select">car : Number</label>
      <label kind="guard">is_first(car)</label><label kind="synchronisation">go[car]!</label></transition>
    <transition><source ref="taken"/><target ref="left"/>
      <label kind="synchronisation">leave?</label><label kind="assignment">move_up()</label></transition>
    <transition><source ref="left"/><target ref="free"/><label kind="synchronisation">empty!</label></transition>
  </template>
  <system>system Car, Light;</system>
  <queries>
    <query><formula>A[] forall (a : Number) forall (b : Number) Car(a).crossing and Car(b).crossing imply a == b</formula></query>
    <query><formula>Car(0).waiting --&gt; Car(0).crossing</formula></query>
    <query><formula>A[] not deadlock</formula></query>
  </queries>
</nta>
