"
A kind of announcement, narrowed to those that satisfy a block.
"
Class {
	#name : 'AnnouncementDeliveryCondition',
	#superclass : 'Object',
	#instVars : [ 'announcementClass', 'conditionBlock' ],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'instance creation' }
AnnouncementDeliveryCondition class >> for: aClass where: aBlock [
	^ self new setKind: aClass condition: aBlock
]

{ #category : 'testing' }
AnnouncementDeliveryCondition >> handlesAnnouncement: anAnnouncement [
	^ (announcementClass handlesAnnouncement: anAnnouncement) and: [ conditionBlock value: anAnnouncement ]
]

{ #category : 'private' }
AnnouncementDeliveryCondition >> setKind: aClass condition: aBlock [
	announcementClass := aClass.
	conditionBlock := aBlock
]
