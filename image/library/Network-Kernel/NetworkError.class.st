"
A socket or a name lookup has failed.
"
Class {
	#name : 'NetworkError',
	#superclass : 'Error',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}
