"
I am signalled for a time of day that does not exist, or for text that does not spell one.
"
Class {
	#name : 'TimeError',
	#superclass : 'DateError',
	#package : 'Kernel-Time'
}
