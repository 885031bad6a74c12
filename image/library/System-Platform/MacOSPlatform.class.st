"
Apple's systems. Programs add their methods for them here.
"
Class {
	#name : 'MacOSPlatform',
	#superclass : 'OSPlatform',
	#category : 'System-Platform',
	#package : 'System-Platform'
}
