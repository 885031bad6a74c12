"
Also looks in the folders that Debian has for each processor.
"
Class {
	#name : 'FFIUnix64LibraryFinder',
	#superclass : 'FFIUnixLibraryFinder',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIUnix64LibraryFinder >> knownPaths [
	^ #('/usr/lib/x86_64-linux-gnu' '/usr/lib/aarch64-linux-gnu') , super knownPaths
]
