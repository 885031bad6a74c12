"
Something is not where an operation on directories needs it, or is in the way.
"
Class {
	#name : 'FileSystemError',
	#superclass : 'FileException',
	#category : 'Files',
	#package : 'Files'
}
