"
Never the current platform. It is here for the programs that add a method to each.
"
Class {
	#name : 'WinPlatform',
	#superclass : 'OSPlatform',
	#category : 'System-Platform',
	#package : 'System-Platform'
}
