"
The name by which bindings ask for the finder of any Unix.
"
Class {
	#name : 'FFIUnixLibraryFinder',
	#superclass : 'FFILibraryFinder',
	#package : 'System-Foreign'
}
