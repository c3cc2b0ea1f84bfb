@import marker.server.staff.StaffMember
@import marker.server.staff.StaffSessions
@param StaffMember visitor
<input type="hidden" name="${StaffSessions.FORM_FIELD}" value="${visitor.formToken()}">
