"
Never the current platform. It is here for the programs that add a method to each.
"
Class {
	#name : 'Unix32Platform',
	#superclass : 'UnixPlatform',
	#category : 'System-Platform',
	#package : 'System-Platform'
}
