# The barrier needs up to 2 to rise, 1 to react and 2 to fall, and a train needs only 4.
safe: INVARIANT (crossing => down);                 # fails
first_is_safe: not (not raising EU (crossing and not down));
train_passes: INVARIANT (near ENABLES far);
can_reopen: INVARIANT (down enables up);
