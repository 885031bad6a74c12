"
The entry of a file in a MemoryFileSystem, which has no owner, inode or device.
"
Class {
	#name : 'MemoryDirectoryEntry',
	#superclass : 'FileSystemDirectoryEntry',
	#category : 'Files',
	#package : 'Files'
}
