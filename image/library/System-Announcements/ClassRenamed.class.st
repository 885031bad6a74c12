"
A class has another name.
"
Class {
	#name : 'ClassRenamed',
	#superclass : 'ClassAnnouncement',
	#instVars : [ 'oldName', 'newName' ],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'instance creation' }
ClassRenamed class >> class: aClass oldName: oldName newName: newName [
	^ (self class: aClass) setOldName: oldName newName: newName
]

{ #category : 'accessing' }
ClassRenamed >> classRenamed [
	^ classAffected
]

{ #category : 'accessing' }
ClassRenamed >> oldName [
	^ oldName
]

{ #category : 'accessing' }
ClassRenamed >> newName [
	^ newName
]

{ #category : 'private' }
ClassRenamed >> setOldName: aSymbol newName: anotherSymbol [
	oldName := aSymbol.
	newName := anotherSymbol
]
