"
A certificate or a key cannot be used or trusted, or the peer does not speak TLS.
"
Class {
	#name : 'TLSError',
	#superclass : 'NetworkError',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}
