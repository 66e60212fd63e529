# For tacheck, on fischer.xml.
let inside(k) = Station(k).critical;

exclusion: A[] forall (j : Number) forall (k : Number) inside(j) and inside(k) imply j == k;
no_deadlock: A[] not deadlock;
claim_is_written: Station(1).claiming --> Station(1).waiting;
no_starvation: Station(1).claiming --> inside(1);   # fails: nothing makes it enter
