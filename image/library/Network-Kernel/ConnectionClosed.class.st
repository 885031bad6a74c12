"
The connection has ended, at this end or the other.
"
Class {
	#name : 'ConnectionClosed',
	#superclass : 'NetworkError',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}
