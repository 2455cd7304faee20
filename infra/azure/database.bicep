metadata description = 'PostgreSQL, reachable only from the private network.'

param name string
param location string
param networkId string
param subnetId string
param user string = 'exercisebot'

@secure()
param password string

resource zone 'Microsoft.Network/privateDnsZones@2024-06-01' = {
  name: '${name}.private.postgres.database.azure.com'
  location: 'global'

  resource link 'virtualNetworkLinks' = {
    name: name
    location: 'global'
    properties: {
      registrationEnabled: false
      virtualNetwork: { id: networkId }
    }
  }
}

resource server 'Microsoft.DBforPostgreSQL/flexibleServers@2024-08-01' = {
  name: name
  location: location
  sku: { name: 'Standard_B2s', tier: 'Burstable' }
  properties: {
    version: '15'
    administratorLogin: user
    administratorLoginPassword: password
    storage: { storageSizeGB: 32, autoGrow: 'Enabled' }
    backup: { backupRetentionDays: 14 }
    network: {
      delegatedSubnetResourceId: subnetId
      privateDnsZoneArmResourceId: zone.id
      publicNetworkAccess: 'Disabled'
    }
  }
  dependsOn: [zone::link]

  resource database 'databases' = {
    name: 'exercisebot'
    properties: { charset: 'UTF8' }
  }
}

@description('The connection string, without its password.')
output address string = 'Host=${server.properties.fullyQualifiedDomainName};Database=${server::database.name};Username=${user};SSL Mode=VerifyFull'
