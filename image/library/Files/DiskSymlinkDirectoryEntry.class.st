"
The entry of a symbolic link itself.
"
Class {
	#name : 'DiskSymlinkDirectoryEntry',
	#superclass : 'DiskDirectoryEntry',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'names' }
DiskSymlinkDirectoryEntry >> targetPath [
	^ reference targetPath
]

{ #category : 'private' }
DiskSymlinkDirectoryEntry >> followsLinks [
	^ false
]
