"
The store of the disk on the systems where Weft runs.
"
Class {
	#name : 'UnixStore',
	#superclass : 'DiskStore',
	#category : 'Files',
	#package : 'Files'
}
