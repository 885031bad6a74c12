"
A change to a class or trait.
"
Class {
	#name : 'ClassAnnouncement',
	#superclass : 'SystemAnnouncement',
	#instVars : [ 'classAffected' ],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'instance creation' }
ClassAnnouncement class >> class: aClass [
	^ self new setClass: aClass
]

{ #category : 'accessing' }
ClassAnnouncement >> classAffected [
	^ classAffected
]

{ #category : 'accessing' }
ClassAnnouncement >> packageAffected [
	^ classAffected package
]

{ #category : 'private' }
ClassAnnouncement >> setClass: aClass [
	classAffected := aClass
]
