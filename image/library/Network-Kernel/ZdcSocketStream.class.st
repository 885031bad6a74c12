"
A stream of bytes on a connection that is not encrypted.
"
Class {
	#name : 'ZdcSocketStream',
	#superclass : 'ZdcAbstractSocketStream',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}
