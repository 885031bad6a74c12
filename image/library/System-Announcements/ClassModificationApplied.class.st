"
A class has been defined again, and its instances have followed.
"
Class {
	#name : 'ClassModificationApplied',
	#superclass : 'ClassAnnouncement',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}
