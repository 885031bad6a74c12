"
The entry of a file on the disk. For a symbolic link, it tells of the file that the link leads to.
"
Class {
	#name : 'DiskDirectoryEntry',
	#superclass : 'FileSystemDirectoryEntry',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'private' }
DiskDirectoryEntry >> timeAt: index [
	"In whole seconds, as in Pharo: the system stamps files with a clock that lags behind the time of day."
	^ (DateAndTime fromUnixTime: (self statAttributes at: index) // 1000000) asLocal
]
