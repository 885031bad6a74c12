"
The file system does not keep what was asked for, such as owners or links in memory.
"
Class {
	#name : 'FileAttributeNotSupported',
	#superclass : 'FileSystemError',
	#category : 'Files',
	#package : 'Files'
}
