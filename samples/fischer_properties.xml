<?xml version="1.0"?>
<!-- Properties of fischer.net, in the format of the Model Checking Contest. -->
<property-set xmlns="http://mcc.lip6.fr/">
  <property>
    <id>exclusion</id>
    <formula><all-paths><globally><integer-le>
      <tokens-count><place>critical1</place><place>critical2</place></tokens-count>
      <integer-constant>1</integer-constant>
    </integer-le></globally></all-paths></formula>
  </property>
  <property>
    <id>entry</id>
    <formula><exists-path><until>
      <before><negation><deadlock/></negation></before>
      <reach><conjunction><true/><is-fireable><transition>try1</transition></is-fireable></conjunction></reach>
    </until></exists-path></formula>
  </property>
</property-set>
