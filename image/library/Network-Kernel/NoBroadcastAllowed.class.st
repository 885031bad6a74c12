"
A datagram was sent to a broadcast address from a socket that has not the option SO_BROADCAST.
"
Class {
	#name : 'NoBroadcastAllowed',
	#superclass : 'NetworkError',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}
