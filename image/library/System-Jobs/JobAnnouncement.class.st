"
News of a Job.
"
Class {
	#name : 'JobAnnouncement',
	#superclass : 'Announcement',
	#instVars : [ 'job' ],
	#category : 'System-Jobs',
	#package : 'System-Jobs'
}

{ #category : 'instance creation' }
JobAnnouncement class >> on: aJob [
	^ self new job: aJob; yourself
]

{ #category : 'accessing' }
JobAnnouncement >> job [
	^ job
]

{ #category : 'accessing' }
JobAnnouncement >> job: aJob [
	job := aJob
]

{ #category : 'accessing' }
JobAnnouncement >> title [
	^ job title
]

{ #category : 'accessing' }
JobAnnouncement >> min [
	^ job min
]

{ #category : 'accessing' }
JobAnnouncement >> max [
	^ job max
]

{ #category : 'accessing' }
JobAnnouncement >> progress [
	^ job progress
]
