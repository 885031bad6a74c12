Package { #name : 'System-Announcements' }
