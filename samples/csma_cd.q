# For tacheck, on csma_cd.ta.
sender_is_receptive: receptive: Sender1;
receiver_is_receptive: receptive: Receiver1;
low_sender_is_receptive: receptive: LowSender1;
low_receiver_is_receptive: receptive: LowReceiver1;
levels_agree: assume-guarantee: Sender1 || Receiver1 || Sender2 || Receiver2
                             <= LowSender1 || LowReceiver1 || LowSender2 || LowReceiver2;
sender_alone: simulation: Sender1 <= LowSender1;         # fails: nothing keeps a frame from ending late
receiver_alone: simulation: Receiver1 <= LowReceiver1;   # fails: nothing keeps a frame from beginning early
