"
The peer did not connect, send or receive in time.
"
Class {
	#name : 'ConnectionTimedOut',
	#superclass : 'NetworkError',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}
