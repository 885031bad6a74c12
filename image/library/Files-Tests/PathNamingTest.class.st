"
Paths, which never touch the disk.
"
Class {
	#name : 'PathNamingTest',
	#superclass : 'TestCase',
	#category : 'Files-Tests',
	#package : 'Files-Tests'
}

{ #category : 'tests' }
PathNamingTest >> testParts [
	| path |
	path := '/a/./b//c.tar.gz' asPath.
	self
		assert: { path basename. path base. path extension. path basenameWithoutExtension }
		equals: #( 'c.tar.gz' 'c.tar' 'gz' 'c.tar' ).
	self assert: path parent pathString equals: '/a/b'.
	self assert: (path withExtension: 'xz') printString equals: 'Path / ''a'' / ''b'' / ''c.tar.xz'''
]

{ #category : 'tests' }
PathNamingTest >> testGoingUp [
	self assert: '/a/../../b' asPath canonicalize pathString equals: '/b'.
	self assert: 'a/../../b' asPath canonicalize pathString equals: '../b'.
	self assert: ('/a/b' asPath relativeTo: '/a/c/d') pathString equals: '../../b'
]

{ #category : 'tests' }
PathNamingTest >> testRelativeReferences [
	self assert: 'a' asFileReference equals: FileLocator workingDirectory / 'a'
]

{ #category : 'tests' }
PathNamingTest >> testAncestors [
	self assert: ('/a/b' asPath withParents collect: #pathString) equals: #( '/' '/a' '/a/b' ).
	self assert: ('a/b/a/c' asPath parentUpTo: 'a') pathString equals: 'a/b/a'.
	self assert: 'a' asFileReference parent parent fullName equals: FileSystem workingDirectory parent fullName
]

{ #category : 'tests' }
PathNamingTest >> testSizesForPeople [
	self assert: { 1536 humanReadableByteSizeString. 1500000 humanReadableSISizeString } equals: #( '1.50 KB' '1.50 MB' )
]
