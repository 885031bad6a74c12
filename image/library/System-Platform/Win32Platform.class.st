"
Never the current platform. It is here for the programs that add a method to each.
"
Class {
	#name : 'Win32Platform',
	#superclass : 'WinPlatform',
	#category : 'System-Platform',
	#package : 'System-Platform'
}
