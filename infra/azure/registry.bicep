metadata description = 'Lets the identity of the service pull from a container registry that exists already.'

param name string
param readerId string

var acrPull = subscriptionResourceId('Microsoft.Authorization/roleDefinitions', '7f951dda-4ed3-4680-a7ca-43fe172d538d')

resource registry 'Microsoft.ContainerRegistry/registries@2023-07-01' existing = {
  name: name
}

resource pulling 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  scope: registry
  name: guid(registry.id, readerId, acrPull)
  properties: { principalId: readerId, principalType: 'ServicePrincipal', roleDefinitionId: acrPull }
}

output server string = registry.properties.loginServer
