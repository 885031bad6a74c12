"
A file is in the way of a new directory.
"
Class {
	#name : 'FileExists',
	#superclass : 'FileSystemError',
	#category : 'Files',
	#package : 'Files'
}
