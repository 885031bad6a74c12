"
Ends a block whose time is up. See BlockClosure>>valueWithin:onTimeout:.
"
Class {
	#name : 'TimedOut',
	#superclass : 'Notification',
	#package : 'Kernel-Exceptions'
}
