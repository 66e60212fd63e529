exclusion: INVARIANT tokens(critical1, critical2) <= 1;
no_deadlock: INVARIANT not deadlock;
may_enter: INVARIANT (writing1 enables critical1);
must_enter: INVARIANT (writing1 ENABLES critical1);   # fails
