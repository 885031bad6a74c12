"
Enumerating a folder through its file system.
"
Class {
	#name : 'FileSystemListingTest',
	#superclass : 'TestCase',
	#package : 'Files-Tests'
}

{ #category : 'tests' }
FileSystemListingTest >> testEachKindOfChildIsEnumerated [
	| system seen |
	system := FileSystem memory.
	(system / 'top' / 'folder') ensureCreateDirectory.
	(system / 'top' / 'file') ensureCreateFile.
	seen := OrderedCollection new.
	system filesAt: '/top' do: [ :each | seen add: each basename ].
	system directoriesAt: '/top' do: [ :each | seen add: each basename ].
	self assert: seen asArray equals: #( 'file' 'folder' ).
	system childrenAt: '/top' do: [ :each | seen remove: each basename ].
	system childNamesAt: '/top' do: [ :each | seen add: each ].
	self assert: seen asArray sorted equals: #( 'file' 'folder' )
]
