"
A Unix with 64-bit addresses, the only kind that Weft runs on.
"
Class {
	#name : 'Unix64Platform',
	#superclass : 'UnixPlatform',
	#category : 'System-Platform',
	#package : 'System-Platform'
}
