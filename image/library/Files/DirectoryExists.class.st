"
There is a directory of the name already.
"
Class {
	#name : 'DirectoryExists',
	#superclass : 'FileSystemError',
	#category : 'Files',
	#package : 'Files'
}
