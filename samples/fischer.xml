<?xml version="1.0" encoding="utf-8"?>
<!-- Fischer's mutual exclusion, in UPPAAL's format. It is safe only because PATIENCE is not below WRITING. -->
<nta>
  <declaration>
    const int N = 4, WRITING = 2, PATIENCE = 2;
    typedef int[1, N] Number;
    int[0, N] turn;
  </declaration>
  <template>
    <name>Station</name>
    <parameter>const Number me</parameter>
    <declaration>clock x;</declaration>
    <location id="a" x="0" y="0"><name>idle</name></location>
    <location id="b" x="200" y="0"><name>claiming</name><label kind="invariant">x &lt;= WRITING</label></location>
    <location id="c" x="200" y="200"><name>waiting</name></location>
    <location id="d" x="0" y="200"><name>critical</name></location>
    <init ref="a"/>
    <transition>
      <source ref="a"/><target ref="b"/>
      <label kind="guard">turn == 0</label><label kind="assignment">x = 0</label>
    </transition>
    <transition>
      <source ref="b"/><target ref="c"/>
      <label kind="assignment">turn = me, x = 0</label>
    </transition>
    <transition>
      <source ref="c"/><target ref="b"/>
      <label kind="guard">turn == 0</label><label kind="assignment">x = 0</label>
    </transition>
    <transition>
      <source ref="c"/><target ref="d"/>
      <label kind="guard">turn == me &amp;&amp; x &gt; PATIENCE</label>
    </transition>
    <transition>
      <source ref="d"/><target ref="a"/>
      <label kind="assignment">turn = 0</label>
    </transition>
  </template>
  <system>system Station;</system>
  <queries>
    <query><formula>A[] (sum (k : Number) Station(k).critical) &lt;= 1</formula></query>
    <query><formula>A[] not deadlock</formula></query>
  </queries>
</nta>
