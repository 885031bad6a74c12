"
Never the current platform. It is here for the programs that add a method to each.
"
Class {
	#name : 'Win64Platform',
	#superclass : 'WinPlatform',
	#category : 'System-Platform',
	#package : 'System-Platform'
}
