"
There is no directory of the name.
"
Class {
	#name : 'DirectoryDoesNotExist',
	#superclass : 'FileSystemError',
	#category : 'Files',
	#package : 'Files'
}
