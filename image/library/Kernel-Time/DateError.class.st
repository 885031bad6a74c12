"
I am signalled for a date or time that does not exist, or for text that does not spell one.
"
Class {
	#name : 'DateError',
	#superclass : 'Error',
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}
