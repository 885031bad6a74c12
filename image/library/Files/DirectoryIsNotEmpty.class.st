"
A directory cannot be deleted while it holds anything.
"
Class {
	#name : 'DirectoryIsNotEmpty',
	#superclass : 'FileSystemError',
	#category : 'Files',
	#package : 'Files'
}
