"
macOS.
"
Class {
	#name : 'MacOSXPlatform',
	#superclass : 'MacOSPlatform',
	#category : 'System-Platform',
	#package : 'System-Platform'
}
