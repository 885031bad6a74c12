"
The store of the disk.
"
Class {
	#name : 'DiskStore',
	#superclass : 'FileSystemStore',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
DiskStore class >> current [
	^ FileSystem disk store
]

{ #category : 'instance creation' }
DiskStore class >> createDefault [
	^ self current
]

{ #category : 'accessing' }
DiskStore class >> activeClass [
	^ UnixStore
]

{ #category : 'accessing' }
DiskStore class >> currentFileSystem [
	^ FileSystem disk
]

{ #category : 'accessing' }
DiskStore class >> maxFileNameLength [
	^ 255
]

{ #category : 'initialization' }
DiskStore >> initialize [
	fileSystem := FileSystem disk
]

{ #category : 'accessing' }
DiskStore >> maxFileNameLength [
	^ self class maxFileNameLength
]
