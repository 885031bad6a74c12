"
Linux and its relatives. Programs add their methods for it here.
"
Class {
	#name : 'UnixPlatform',
	#superclass : 'OSPlatform',
	#category : 'System-Platform',
	#package : 'System-Platform'
}
